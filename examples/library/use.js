// Plain JavaScript, which needs nothing of rewc once the library is built.
import { formatDuration, parseDuration } from 'durations';

const total = ['1h 45m', '50m 30s'].map(parseDuration).reduce((sum, seconds) => sum + seconds);
console.log(`${total} seconds is ${formatDuration(total)}.`);
