// Plain data and paths. Nothing here knows about schemas.

export { isFile } from "../checks/scalars";
export { isBlank } from "../convert/characters";
export { multipleTest } from "../formats/steps";
export { refuseUnknown } from "../messages/errors";
export { identifier } from "../values/identifier";
export { lazyData } from "../values/lazyData";
export {
  copy,
  hasOwn,
  isContainer,
  isData,
  isEqual,
  isObject,
  isPlainObject,
  isThenable,
  readKey,
  readPath,
  writeKey,
  type Bag,
  type Key,
} from "../values/objects";
export { joinKey, joinPath, splitPath } from "../values/paths";
export { remember } from "../values/remember";
export { unicodePattern } from "../values/unicodePattern";
