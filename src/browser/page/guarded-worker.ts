const PING_INTERVAL_MS = 250;
const START_LIMIT_MS = 60_000;

/** The frame only starts the worker. It hands on the script and the port, which the script sees as `pagePort`. */
const WORKER = 'onmessage = (event) => { onmessage = null; Function("pagePort", event.data)(event.ports[0]); };';
const FRAME = `<script>onmessage = (event) => {
  onmessage = null;
  self.worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(WORKER)}], { type: 'text/javascript' })));
  worker.postMessage(event.data, [...event.ports]);
};</script>`;

export interface WorkerListener<Reply> {
  onReply(reply: Reply): void;
  /** The worker has been ended, because it was busy for longer than its limit. */
  onStuck(): void;
}

/**
 * A worker inside a sandboxed frame. The thread keeps an endless loop from freezing the page. The frame keeps the code
 * from the page's origin and, in browsers that give it a process, keeps the page alive if memory runs out.
 */
export class GuardedWorker<Request, Reply> {
  private readonly frame = document.createElement('iframe');
  private readonly port: MessagePort;
  private readonly watchdog: number;

  constructor(script: string, limitMs: number, listener: WorkerListener<Reply>) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.frame.hidden = true;
    this.frame.sandbox.add('allow-scripts');
    this.frame.srcdoc = FRAME;
    this.frame.onload = () => this.frame.contentWindow?.postMessage(script, '*', [port2]);
    document.body.append(this.frame);

    // Ticks are counted, not timed, so that a tab that has slept does not blame its worker.
    let patienceMs = START_LIMIT_MS;
    port1.onmessage = ({ data }: MessageEvent<Reply | null>) => {
      if (data === null) patienceMs = limitMs;
      else listener.onReply(data);
    };
    port1.postMessage(null);
    this.watchdog = window.setInterval(() => {
      patienceMs -= PING_INTERVAL_MS;
      if (patienceMs > 0) return port1.postMessage(null);
      this.end();
      listener.onStuck();
    }, PING_INTERVAL_MS);
  }

  send(request: Request): void {
    this.port.postMessage(request);
  }

  end(): void {
    clearInterval(this.watchdog);
    this.port.onmessage = null;
    this.port.close();
    this.frame.remove();
  }
}
