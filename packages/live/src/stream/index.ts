export { chunksOf, type Bytes } from "./bytes";
export { Channel, requireFlow } from "./channel";
export { createStream } from "./createStream";
export { encodingOf } from "./encoding";
export { BRAND, type JsonLine } from "./jsonLine";
export { jsonLines } from "./jsonLines";
export { rowOf, type Conversion, type Doubt, type TextRow } from "./textRow";
export { toWebStream } from "./toWebStream";
export type { LiveStream, StreamEvents, StreamOptions, StreamResult, StreamStats } from "./types";
