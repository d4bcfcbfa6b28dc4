const { createExcelHost } = require("../../../src/hosts/excel/host");
const { ExcelError, startExcel } = require("../../support/excel");
const { hostContract, RESULTS } = require("../contract");

hostContract(async () => {
  const excel = await startExcel({ calculate: (formula) => RESULTS[formula] });
  const { workbook } = excel;
  const user = {
    lastRow: 1_048_575,
    select(...areas) {
      workbook.selection = areas.map((area) => workbook.active.GetRangeByIndexes(...Object.values(area)));
      excel.raise("selected");
    },
    protectSheet: () => (workbook.active.Protection.Protected = true),
    startEditing: () => excel.startEditing(),
    stopEditing: () => excel.stopEditing(),
    sheetNames: () => workbook.sheets.map(({ Name }) => Name),
    dropDownsOn: (name) => workbook.Worksheets.GetItem(name).validations.length,
    breakDropDowns() {
      excel.beforeAction = (name) => {
        if (name === "DataValidation") throw new ExcelError("GeneralException");
      };
    },
  };
  return { host: createExcelHost(), user };
});
