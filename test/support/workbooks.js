const ExcelJS = require("exceljs");
const { readXlsx } = require("../../src/documents/xlsx/read");

/** A file from another program. `fill` is given its one sheet, "Data", and the workbook. */
async function foreignBytes(fill) {
  const book = new ExcelJS.Workbook();
  fill(book.addWorksheet("Data"), book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const foreignFile = async (fill) => readXlsx(await foreignBytes(fill));

module.exports = { foreignBytes, foreignFile };
