export { webSocket, WebSocketSubject, type WebSocketSubjectConfig } from './parts/web-socket';
