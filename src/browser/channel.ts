/** A worker's private line to its page, which the frame that starts it passes in. See `page/guarded-worker.ts`. */
declare const pagePort: MessagePort;

export const sendToPage = (message: unknown): void => pagePort.postMessage(message);

/** Handles the page's requests, and answers its pings, which are `null`, for as long as the thread is free. */
export function servePage<Request>(handle: (request: Request) => void): void {
  pagePort.onmessage = ({ data }: MessageEvent<Request | null>) => (data === null ? sendToPage(null) : handle(data));
}
