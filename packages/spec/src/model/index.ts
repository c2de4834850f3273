// `@sigline/spec/model`: what a spec means, shared by all its readers. Every run loads it, so it imports no library.
export type { EveryKey, FormatKey } from "../format/extensions.js";
export type { Member, Revival } from "../format/json-schema.js";
export { limits, mostPackageSpecBytes } from "../format/limits.js";
export {
  type BuiltinName,
  builtinNames,
  formatVariableOf,
  hasBuiltin,
  shortsOfBuiltin,
  usageStatusOf,
} from "./builtins.js";
export { fieldNamed, fillQuestion, isRivalOfYes, placeholdersIn } from "./confirmation.js";
export {
  alwaysTaken,
  argumentsIn,
  cycleThrough,
  findProvider,
  hasContext,
  hooksIn,
  lineageOf,
  namedBy,
  needsOf,
  needsOfCall,
  providerFlags,
  type Taking,
  takesProgress,
} from "./context.js";
export { readDate } from "./date.js";
export {
  type Field,
  fieldOf,
  fieldsOf,
  hasOptionalValue,
  isBare,
  isNegatable,
  isUndotted,
  longFlagsOf,
  propertyField,
  propertyFields,
  shortFlagsOf,
  spellingsOf,
  typeOfParameter,
  variablesOf,
} from "./fields.js";
export { contentOf, isInputStream, isOpenedFile, standardStreamWord } from "./files.js";
export { instancesOf, isSupplied } from "./handlers.js";
export { canonicalJson, fromPointer, isJsonObject, nestsDeeperThan, own, toPointer, valueAt, wordOf } from "./json.js";
export { memoize } from "./memoize.js";
export { camelCase, casesOf, kebabCase, snakeCase, variableCase } from "./names.js";
export { nestsTooDeep } from "./nesting.js";
export { fieldsKeptFromMcp, isKeptFromMcp } from "./no-mcp.js";
export { matcherOf } from "./pattern.js";
export { leavesRoomForPlugins, pluginPrefixOf } from "./plugins.js";
export { mapSubschemas, moveReferences, subschemasOf } from "./references.js";
export { someProperty, turnsOn, usesKey } from "./search.js";
export { type CheckedObject, checkedObjectsIn, checksLines, parametersIn } from "./standard-schemas.js";
export {
  discriminantOf,
  discriminantValues,
  holdsBoolean,
  isFreeText,
  isLeaf,
  isList,
  isOpen,
  itemType,
  presentShapes,
  propertyType,
  shapesOfKind,
  tupleLength,
  wordCount,
} from "./structure.js";
export { forEachTemporal, isTemporalKind, type TemporalKind, temporalKindOf, temporalKinds } from "./temporal.js";
export {
  afterDashesParameter,
  childRoute,
  defaultCommandOf,
  type Effect,
  effectOf,
  envPrefixOf,
  findCommand,
  isGroup,
  isOrdinaryPositional,
  isRunnable,
  isShared,
  isVariadic,
  offeredParameters,
  parametersOf,
  type Route,
  readsConfig,
  rootRoute,
  routesFrom,
  routeTo,
  sharedParameters,
  signaturesOf,
  takesWords,
} from "./tree.js";
export { sourceNameOf, withTypedName } from "./typed-name.js";
export { choicesOf, isScalarSchema, type Shape, type ShapeKind, type ValueType, valueType } from "./value-type.js";
