import { contextBridge, ipcRenderer } from 'electron';
import type { AppEvent, Bridge } from '../src-core/api/contract.ts';

const bridge: Bridge = {
  call: (name, args, ticket) => ipcRenderer.invoke('call', name, args, ticket),
  sendPart: (ticket, part) => ipcRenderer.invoke('part', ticket, part),
  cancel: (ticket) => ipcRenderer.send('cancel', ticket),
  listen: (listener) => void ipcRenderer.on('event', (_, event: AppEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('cohortbid', bridge);
