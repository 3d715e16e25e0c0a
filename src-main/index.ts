import { app, nativeTheme } from 'electron';
import { join } from 'node:path';
import { answerRenderer } from './desktop/ipc.ts';
import { setMenu } from './desktop/menu.ts';
import { registerAppScheme, serveAppFiles } from './desktop/protocol.ts';
import { lockDownProcess, lockDownSession } from './desktop/security.ts';
import { createMainWindow, sendEvent, setKioskMode } from './desktop/window.ts';
import { ServiceClient } from './service/client.ts';

app.setName('CohortBid');
const dataFolder = process.env.COHORTBID_DATA_DIR ?? join(app.getPath('appData'), 'CohortBid');
app.setPath('userData', dataFolder);

async function start(): Promise<void> {
  registerAppScheme();
  lockDownProcess();
  const config = {
    dataFolder,
    migrationsFolder: join(__dirname, '../migrations'),
    jobScript: join(__dirname, 'job.cjs'),
  };
  const service = new ServiceClient(join(__dirname, 'service.cjs'), config, () => {
    sendEvent({ kind: 'changed' });
    void followStoredState();
  });

  /** The kiosk and the theme live in the database, and the window follows them. */
  async function followStoredState(): Promise<void> {
    const isKiosk = (await service.call('kiosk.status', {})) !== null;
    setMenu(isKiosk);
    setKioskMode(isKiosk);
    if (!isKiosk) nativeTheme.themeSource = (await service.call('preferences.get', {})).theme;
  }

  await app.whenReady();
  lockDownSession();
  serveAppFiles(join(__dirname, 'renderer'));
  answerRenderer(service);
  setMenu(false);
  createMainWindow(join(__dirname, 'preload.cjs')).on('closed', () => app.quit());
  await followStoredState();
}

void start();
