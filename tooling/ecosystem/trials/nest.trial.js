import { compareWithRxjs, transcript } from '../harness/compare.js';
import { npm } from '../harness/projects.js';

compareWithRxjs('nest', npm, {
  tsc: {
    run: (project) => transcript(project, ['tsc']),
    shows: ['exit code 0'],
  },

  'the application': {
    run: (project) => transcript(project, ['node', 'dist/main.js']),
    shows: [
      '/items 200 {"handler":"all","data":["pear","plum"]}',
      '/items/latest 200 {"handler":"latest","data":"plum"}',
      '/items/missing 404',
      '/items/stuck 408',
      'data: {"count":1}',
      'data: {"count":2000}',
      'data: first',
      'event: error',
      '/events/left 200 the feed was released',
      '/warehouse/total 200 1001000',
      '/warehouse/audit 200 ["started","stock is missing"]',
      '/warehouse/notes/fragile 201 fragile',
      '201 ["shipped pear","too heavy","shipped plum"]',
      'closed\nexit code 0',
    ],
  },

  'its tests under Jest': {
    async run(project) {
      const report = await transcript(project, ['jest', '--verbose', '--no-cache']);
      return report.replace(/ \([\d.]+ m?s\)|^Time:.*\n/gm, '');
    },
    shows: ['6 passed, 6 total', 'exit code 0'],
  },
});
