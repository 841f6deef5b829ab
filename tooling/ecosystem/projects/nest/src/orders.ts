import { Injectable } from '@nestjs/common';
import {
  CommandHandler,
  EventBus,
  type ICommand,
  type ICommandHandler,
  type IEvent,
  ofType,
  Saga,
} from '@nestjs/cqrs';
import { concatMap, delay, type Observable, of } from 'rxjs';

export class OrderPlaced {
  constructor(readonly item: string) {}
}

export class ShipOrder {
  constructor(readonly item: string) {}
}

export class OrderShipped {
  constructor(readonly item: string) {}
}

@Injectable()
export class OrderSagas {
  @Saga()
  shipping = (events: Observable<IEvent>): Observable<ICommand> =>
    events.pipe(
      ofType(OrderPlaced),
      concatMap(({ item }) => of(new ShipOrder(item)).pipe(delay(1))),
    );
}

@CommandHandler(ShipOrder)
export class ShipOrderHandler implements ICommandHandler<ShipOrder> {
  constructor(private readonly events: EventBus) {}

  async execute({ item }: ShipOrder): Promise<void> {
    if (item === 'anvil') throw new Error('too heavy');
    this.events.publish(new OrderShipped(item));
  }
}
