/** Clicks an item of the native menu. */
export function chooseFromMenu(lab, label) {
  return lab.app.evaluate(({ Menu }, label) => {
    const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items);
    items.find((item) => item.label === label).click();
  }, label);
}

/** Presses a button that asks for a file, and gives it one. */
export async function giveFile(lab, button, file) {
  const chooser = lab.page.waitForEvent('filechooser');
  await lab.press(button);
  await (await chooser).setFiles(file);
}

/** Chooses from one of the page's own menus: the last of that name, which is in the topmost dialog. */
export async function choose({ page }, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).last().click();
  await page.getByRole('menuitem', { name: item }).click();
}
