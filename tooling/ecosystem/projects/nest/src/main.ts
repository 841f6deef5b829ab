// Starts the shop and its warehouse, calls every route as a client would, and prints the answers.
import { NestFactory } from '@nestjs/core';
import { ShopModule } from './shop.module';
import { startWarehouse } from './warehouse';

async function main(): Promise<void> {
  const { warehouse, port } = await startWarehouse();
  const shop = await NestFactory.create(ShopModule.withWarehouseAt(port), {
    logger: false,
    forceCloseConnections: true,
  });
  await shop.listen(0, '127.0.0.1');
  const origin = await shop.getUrl();

  async function call(method: string, path: string): Promise<void> {
    const response = await fetch(origin + path, { method });
    console.log(`${path} ${response.status} ${await response.text()}`);
  }

  for (const path of ['', '/latest', '/missing', '/stuck']) await call('GET', `/items${path}`);

  await call('GET', '/events/burst');
  await call('GET', '/events/failing');
  const endless = await fetch(`${origin}/events/endless`);
  await endless.body!.cancel();
  await call('GET', '/events/left');

  await call('GET', '/warehouse/total');
  await call('GET', '/warehouse/audit');
  await call('POST', '/warehouse/notes/fragile');
  await call('POST', '/orders/pear,anvil,plum');

  await shop.close();
  await warehouse.close();
  console.log('closed');
}

void main();
