export { webSocket, WebSocketSubject } from '../web-socket';
