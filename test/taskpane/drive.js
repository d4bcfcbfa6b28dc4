/** Works the pane as a user does, by roles and names. `pane` is its locator. */
function drivePane(pane) {
  const searchBox = pane.getByRole("searchbox");
  const button = (name) => pane.getByRole("button", { name }).first();
  const shown = (text) => pane.getByText(text).filter({ visible: true }).first();
  const field = (name) => pane.getByRole("textbox", { name: new RegExp(`^${name}\\b`) });
  return {
    searchBox,
    button,
    field,
    click: (name) => button(name).click(),
    tab: (name) => pane.getByRole("tab", { name }).click(),
    choose: (name, option) => pane.getByRole("combobox", { name }).selectOption(option),
    /** Waits until the text is on show. */
    see: (text) => shown(text).waitFor(),
    items: () => pane.locator(".me-item:visible strong").allTextContents(),
    /** Searches, and opens the first result. */
    async open(query) {
      await searchBox.fill(query);
      await searchBox.press("Enter");
    },
    async fill(fields) {
      for (const [name, value] of Object.entries(fields)) await field(name).fill(value);
    },
    /** Clicks a button that inserts, and waits for the pane to say where. */
    async insert(name, address) {
      await button(name).click();
      await shown(new RegExp(`^(Inserted in|Disisipkan di) ${address}\\b`)).waitFor();
    },
  };
}

/** The workbench and its pane, as one set of controls. */
async function openPane(openWorkbench, options) {
  const workbench = await openWorkbench(options);
  return { ...workbench, ...drivePane(workbench.pane) };
}

module.exports = { drivePane, openPane };
