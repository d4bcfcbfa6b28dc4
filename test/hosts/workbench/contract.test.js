const { ICommandService, IPermissionService } = require("@univerjs/core");
const { AddDataValidationMutation, DataValidationModel } = require("@univerjs/data-validation");
const { SetSelectionsOperation, WorksheetEditPermission } = require("@univerjs/sheets");
const { toRange } = require("../../../src/hosts/workbench/cells");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { createHost } = require("../../../src/hosts/workbench/host");
const { hostContract } = require("../contract");

hostContract(async () => {
  const { engine, dispose } = await openHeadless({ functions: [] });
  const { workbook, injector } = engine;
  const commands = injector.get(ICommandService);
  const active = () => ({ unitId: workbook.getId(), subUnitId: workbook.getActiveSheet().getSheetId() });
  let editing = false;
  const user = {
    lastRow: workbook.getActiveSheet().getMaxRows() - 1,
    select: (...areas) =>
      commands.executeCommand(SetSelectionsOperation.id, {
        ...active(),
        selections: areas.map((area) => ({ range: toRange(area), primary: null })),
      }),
    protectSheet() {
      const { id } = new WorksheetEditPermission(...Object.values(active()));
      injector.get(IPermissionService).updatePermissionPoint(id, false);
    },
    startEditing: () => (editing = true),
    stopEditing: () => (editing = false),
    sheetNames: () => workbook.getSheets().map((sheet) => sheet.getSheetName()),
    dropDownsOn: (name) =>
      injector.get(DataValidationModel).getRules(workbook.getId(), workbook.getSheetByName(name).getSheetId()).length,
    breakDropDowns: () =>
      commands.beforeCommandExecuted(({ id }) => {
        if (id === AddDataValidationMutation.id) throw new Error("Broken for this test.");
      }),
    close: dispose,
  };
  return { host: createHost(engine, { isDark: () => false, isEditing: () => editing }), user };
});
