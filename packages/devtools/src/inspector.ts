export type { Stop } from './mechanisms/stop';
export { mountInspector } from './mount-inspector';
export { type InspectorServer, serveInspector, type ServeInspectorOptions } from './serve-inspector';
