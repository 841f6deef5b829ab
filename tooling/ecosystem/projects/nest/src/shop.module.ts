import { type DynamicModule, Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { ClientsModule, Transport } from '@nestjs/microservices';
import { OrderSagas, ShipOrderHandler } from './orders';
import { EventsController, ItemsController, OrdersController, StockController } from './shop.controller';

@Module({
  imports: [CqrsModule.forRoot()],
  controllers: [ItemsController, EventsController, StockController, OrdersController],
  providers: [OrderSagas, ShipOrderHandler],
})
export class ShopModule {
  static withWarehouseAt(port: number): DynamicModule {
    const options = { host: '127.0.0.1', port };
    return {
      module: ShopModule,
      imports: [ClientsModule.register([{ name: 'warehouse', transport: Transport.TCP, options }])],
    };
  }
}
