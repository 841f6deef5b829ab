export { webSocket, WebSocketSubject, type WebSocketSubjectConfig } from '@millrace/io';
