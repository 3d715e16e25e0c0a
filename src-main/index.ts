// Starts the app: its window, its menu and the thread that owns the database.
import { app, nativeTheme } from 'electron';
import { join, resolve } from 'node:path';
import { askPageBeforeClosing } from './desktop/closing.ts';
import { closeGuide } from './desktop/guide.ts';
import { answerRenderer } from './desktop/ipc.ts';
import { setMenu } from './desktop/menu.ts';
import { registerAppScheme, serveAppFiles } from './desktop/protocol.ts';
import { claimDataFolder, logUncaughtErrors, reloadAfterCrashes } from './desktop/recovery.ts';
import { lockDownProcess, lockDownSession } from './desktop/security.ts';
import { createMainWindow, sendEvent, setKioskMode } from './desktop/window.ts';
import { startLog } from './log.ts';
import { ServiceClient } from './service/client.ts';

app.setName('CohortBid');
const dataFolder = resolve(process.env.COHORTBID_DATA_DIR || join(app.getPath('appData'), 'CohortBid'));
app.setPath('userData', dataFolder);
// Keeps Chromium's caches from crowding the folder that users look into.
app.setPath('sessionData', join(dataFolder, 'browser'));

async function start(): Promise<void> {
  startLog(dataFolder);
  logUncaughtErrors();
  registerAppScheme();
  lockDownProcess();
  const config = {
    dataFolder,
    migrationsFolder: join(__dirname, '../migrations'),
    jobScript: join(__dirname, 'job.cjs'),
  };
  const service = new ServiceClient(join(__dirname, 'service.cjs'), config, (isEdit) => {
    sendEvent({ kind: 'changed', isEdit });
    void followStoredState();
  });

  /** The kiosk and the theme live in the database, and the window follows them. */
  async function followStoredState(): Promise<void> {
    const isKiosk = (await service.call('kiosk.status', {})) !== null;
    setMenu(isKiosk);
    setKioskMode(isKiosk);
    if (isKiosk) return closeGuide();
    if ((await service.call('database.health', {})).problem) return;
    nativeTheme.themeSource = (await service.call('preferences.get', {})).theme;
  }

  await app.whenReady();
  lockDownSession();
  serveAppFiles(join(__dirname, 'renderer'));
  answerRenderer(service);
  setMenu(false);
  const window = createMainWindow(join(__dirname, 'preload.cjs'));
  window.on('closed', () => app.quit());
  askPageBeforeClosing(window);
  reloadAfterCrashes(window);
  await followStoredState();
}

if (claimDataFolder(dataFolder)) void start();
