export { jsonLines, toWebStream } from "@reliant/live";
export type { JsonLine, LiveStream, StreamEvents, StreamOptions, StreamResult, StreamStats } from "@reliant/live";
