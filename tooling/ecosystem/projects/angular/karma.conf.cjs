/** Prints a line for each test, with no timing in it. */
const verdicts = {
  onSpecComplete: (_, { success, description, log }) =>
    console.log([`${success ? 'passed' : 'failed'}: ${description}`, ...log].join('\n')),
};

// The tests need nothing but Karma's server, so the browser should not call out either.
const flags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--remote-debugging-port=0',
];
// Chromium's sandbox does not start as root, nor on many CI hosts.
if (process.getuid?.() === 0 || process.env.CI) flags.push('--no-sandbox');

module.exports = (config) =>
  config.set({
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    logLevel: config.LOG_ERROR,
    frameworks: ['jasmine'],
    plugins: ['karma-jasmine', 'karma-chrome-launcher', { 'reporter:verdicts': ['value', verdicts] }],
    reporters: ['verdicts'],
    browsers: ['Offline'],
    customLaunchers: { Offline: { base: 'ChromiumHeadless', flags } },
    client: { jasmine: { random: false } },
  });
