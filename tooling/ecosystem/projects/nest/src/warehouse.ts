import type { AddressInfo, Server } from 'node:net';
import { Controller, type INestMicroservice, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventPattern, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { concat, map, type Observable, of, range, ReplaySubject, throwError } from 'rxjs';

@Controller()
class WarehouseController {
  private readonly notes = new ReplaySubject<string>(1);

  @MessagePattern('shelves')
  shelves(count: number): Observable<number> {
    return range(1, count).pipe(map((shelf) => shelf * 2));
  }

  @MessagePattern('audit')
  audit(): Observable<string> {
    return concat(
      of('started'),
      throwError(() => new RpcException('stock is missing')),
    );
  }

  @EventPattern('note')
  note(text: string): void {
    this.notes.next(text);
    this.notes.complete();
  }

  @MessagePattern('last note')
  lastNote(): Observable<string> {
    return this.notes;
  }
}

@Module({ controllers: [WarehouseController] })
class WarehouseModule {}

/** Starts the microservice, which the shop reaches over TCP. */
export async function startWarehouse(): Promise<{ warehouse: INestMicroservice; port: number }> {
  const warehouse = await NestFactory.createMicroservice(WarehouseModule, {
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: 0 },
    logger: false,
  });
  await warehouse.listen();
  return { warehouse, port: (warehouse.unwrap<Server>().address() as AddressInfo).port };
}
