export { ObserverSink } from './subscriber';
