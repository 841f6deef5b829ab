// Importing this module turns debugging on, as in `node --import millrace/debug app.js`.
import { startDebugging } from '@millrace/devtools';

startDebugging();
