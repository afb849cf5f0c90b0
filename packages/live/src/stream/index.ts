export { Channel, requireFlow } from "./channel";
export { createStream } from "./createStream";
export type { JsonLine } from "./jsonLine";
export { jsonLines } from "./jsonLines";
export { toWebStream } from "./toWebStream";
export type { LiveStream, StreamEvents, StreamOptions, StreamResult, StreamStats } from "./types";
