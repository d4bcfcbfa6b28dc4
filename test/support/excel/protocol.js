// Answers the batches that the real office.js sends, from a tree of objects whose members are named as in Excel.

class ExcelError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };
const ACTION = { create: 1, query: 2, method: 3, set: 4, trace: 5 };

const pascal = (name) => name[0].toUpperCase() + name.slice(1);

/** A member that the fake lacks is an error, so that no call passes unchecked. */
function member(object, name) {
  if (object === null) throw new ExcelError("ItemNotFound");
  if (!(name in object)) throw new ExcelError("NotImplemented", `The fake Excel has no ${name} there.`);
  return object[name];
}

function describe(object, select = []) {
  if (object === null) return null;
  if (object.Items) return { _Items: object.Items.map((item) => describe(item, select)) };
  const names = select.map((path) => pascal(path.replace(/^items\//, "")));
  const identity = object.Id === undefined ? {} : { Id: object.Id };
  return { ...identity, ...Object.fromEntries(names.map((name) => [name, member(object, name)])) };
}

/** `before` hears each action first, and may throw to refuse it. As in Excel, earlier actions then stay done. */
function createExecutor(workbook, services, before) {
  const kept = [];
  return function execute({ Actions, ObjectPaths }) {
    const found = new Map();
    const withObjects = (value, id) =>
      Array.isArray(id) ? value.map((each, index) => withObjects(each, id[index])) : id ? resolve(id) : value;
    const call = (object, name, { Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
      member(object, name).apply(object, withObjects(Arguments, ReferencedObjectPathIds));

    function follow({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }) {
      if (type === PATH.root) return workbook;
      if (type === PATH.service) return services;
      if (type === PATH.nothing) return null;
      if (type === PATH.reference) return kept[Number(Name) - 1];
      const parent = resolve(ParentObjectPathId);
      if (type === PATH.property) return member(parent, Name);
      return call(parent, type === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
    }
    function resolve(id) {
      if (!found.has(id)) found.set(id, follow(ObjectPaths[id]));
      return found.get(id);
    }

    function perform({ ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo }) {
      if (type === ACTION.trace || Name === "_KeepReference" || Name === "_RemoveReference") return null;
      before(Name || ObjectPaths[ObjectPathId].Name);
      const object = resolve(ObjectPathId);
      // A range has no id, so Excel lends it a reference for the batches that follow.
      const isRange = object && "RowIndex" in object;
      if (type === ACTION.create) return isRange ? { _ReferenceId: `${kept.push(object)}` } : describe(object);
      if (type === ACTION.query) return describe(object, QueryInfo?.Select);
      if (type === ACTION.method) return call(object, Name, ArgumentInfo) ?? null;
      if (type !== ACTION.set) throw new ExcelError("NotImplemented", `The fake Excel has no action ${type}.`);
      member(object, Name);
      [object[Name]] = ArgumentInfo.Arguments;
      return null;
    }

    const Results = [];
    for (const [ActionIndex, action] of Actions.entries())
      try {
        Results.push({ ActionId: action.Id, Value: perform(action) });
      } catch (error) {
        if (!(error instanceof ExcelError)) throw error;
        return { Error: { Code: error.code, Message: error.message, ActionIndex }, ProcessedResults: { Results } };
      }
    return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id) };
  };
}

module.exports = { ExcelError, createExecutor };
