// This version of Angular's devkit asks for exactly RxJS 7.8.1, so the lockfile holds a second copy to replace.
import { normalize, virtualFs } from '@angular-devkit/core';
import { concat } from 'rxjs';

const host = new virtualFs.SimpleMemoryHost();
const file = normalize('/note');

concat(host.write(file, new TextEncoder().encode('fragile').buffer), host.read(file)).subscribe((content) => {
  if (content) console.log(new TextDecoder().decode(content));
});
