/** An `if` with more branches is never written as nested `?:`, which would cost the engine too much stack. */
export const MOST_CONDITIONAL_BRANCHES = 300;
