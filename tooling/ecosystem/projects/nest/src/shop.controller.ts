import {
  Controller,
  Get,
  Inject,
  type MessageEvent,
  NotFoundException,
  Param,
  Post,
  Sse,
  UseInterceptors,
} from '@nestjs/common';
import { EventBus, ofType, UnhandledExceptionBus } from '@nestjs/cqrs';
import { ClientProxy } from '@nestjs/microservices';
import {
  AsyncSubject,
  catchError,
  concat,
  finalize,
  interval,
  map,
  merge,
  NEVER,
  type Observable,
  of,
  range,
  reduce,
  switchMap,
  take,
  throwError,
  toArray,
} from 'rxjs';
import { EnvelopeInterceptor } from './envelope.interceptor';
import { OrderPlaced, OrderShipped } from './orders';

@Controller('items')
@UseInterceptors(EnvelopeInterceptor)
export class ItemsController {
  @Get('stuck')
  stuck(): Observable<never> {
    return NEVER;
  }

  @Get('missing')
  missing(): Observable<never> {
    return throwError(() => new NotFoundException('no such item'));
  }

  @Get('latest')
  latest(): Observable<string> {
    return of('pear', 'plum');
  }

  @Get()
  async all(): Promise<string[]> {
    return ['pear', 'plum'];
  }
}

@Controller('events')
export class EventsController {
  private readonly left = new AsyncSubject<string>();

  @Sse('burst')
  burst(): Observable<MessageEvent> {
    return range(1, 2000).pipe(map((count) => ({ data: { count } })));
  }

  @Sse('failing')
  failing(): Observable<MessageEvent> {
    return concat(
      of({ data: 'first' }),
      interval(20).pipe(switchMap(() => throwError(() => new Error('feed broke')))),
    );
  }

  @Sse('endless')
  endless(): Observable<MessageEvent> {
    return interval(5).pipe(
      map((tick) => ({ data: { tick } })),
      finalize(() => {
        this.left.next('the feed was released');
        this.left.complete();
      }),
    );
  }

  @Get('left')
  whenLeft(): Observable<string> {
    return this.left;
  }
}

@Controller('warehouse')
export class StockController {
  constructor(@Inject('warehouse') private readonly warehouse: ClientProxy) {}

  @Get('total')
  total(): Observable<number> {
    return this.warehouse.send<number>('shelves', 1000).pipe(reduce((sum, stock) => sum + stock));
  }

  @Get('audit')
  audit(): Observable<string[]> {
    return this.warehouse.send<string>('audit', {}).pipe(
      catchError(({ message }) => of(message)),
      toArray(),
    );
  }

  @Post('notes/:text')
  note(@Param('text') text: string): Observable<string> {
    // `emit` sends with no subscriber.
    this.warehouse.emit('note', text);
    return this.warehouse.send('last note', {});
  }
}

@Controller('orders')
export class OrdersController {
  constructor(
    private readonly events: EventBus,
    private readonly failures: UnhandledExceptionBus,
  ) {}

  @Post(':items')
  place(@Param('items') list: string): Promise<string[] | undefined> {
    const items = list.split(',');
    const outcomes = merge(
      this.events.pipe(
        ofType(OrderShipped),
        map(({ item }) => `shipped ${item}`),
      ),
      this.failures.pipe(map(({ exception }) => exception.message)),
    )
      .pipe(take(items.length), toArray())
      .toPromise();
    this.events.publishAll(items.map((item) => new OrderPlaced(item)));
    return outcomes;
  }
}
