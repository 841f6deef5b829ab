import {
  type ExecutionContext,
  type INestApplication,
  type INestMicroservice,
  RequestTimeoutException,
} from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { firstValueFrom, lastValueFrom, NEVER } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { EnvelopeInterceptor } from './envelope.interceptor';
import { OrderPlaced, OrderSagas, ShipOrder } from './orders';
import { OrdersController, StockController } from './shop.controller';
import { ShopModule } from './shop.module';
import { startWarehouse } from './warehouse';

describe('the application', () => {
  let shop: INestApplication;
  let warehouse: INestMicroservice;

  beforeAll(async () => {
    const started = await startWarehouse();
    warehouse = started.warehouse;
    const module = await Test.createTestingModule({
      imports: [ShopModule.withWarehouseAt(started.port)],
    }).compile();
    shop = module.createNestApplication({ logger: false });
    await shop.listen(0, '127.0.0.1');
  });

  afterAll(async () => {
    await shop.close();
    await warehouse.close();
  });

  it('intercepts a result', async () => {
    const response = await fetch(`${await shop.getUrl()}/items/latest`);
    expect(await response.json()).toEqual({ handler: 'latest', data: 'plum' });
  });

  it('sends events', async () => {
    const response = await fetch(`${await shop.getUrl()}/events/burst`);
    expect((await response.text()).match(/^data: /gm)).toHaveLength(2000);
  });

  it('asks the microservice', async () => {
    await expect(lastValueFrom(shop.get(StockController).total())).resolves.toBe(1_001_000);
  });

  it('ships by the saga', async () => {
    await expect(shop.get(OrdersController).place('anvil,fig')).resolves.toEqual([
      'too heavy',
      'shipped fig',
    ]);
  });
});

describe('in virtual time', () => {
  afterEach(() => jest.useRealTimers());

  it("times out under Jest's fake timers", async () => {
    jest.useFakeTimers();
    const failed = jest.fn();
    firstValueFrom(
      new EnvelopeInterceptor().intercept({} as ExecutionContext, { handle: () => NEVER }),
    ).catch(failed);
    await jest.advanceTimersByTimeAsync(199);
    expect(failed).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(1);
    expect(failed).toHaveBeenCalledWith(expect.any(RequestTimeoutException));
  });

  it('runs the saga in marbles', () => {
    new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ hot, expectObservable }) => {
        const events = hot('-(ab)-x|', { a: new OrderPlaced('fig'), b: new OrderPlaced('pear'), x: {} });
        expectObservable(new OrderSagas().shipping(events)).toBe('--ab---|', {
          a: new ShipOrder('fig'),
          b: new ShipOrder('pear'),
        });
      },
    );
  });
});
