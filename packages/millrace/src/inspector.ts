export * from '@millrace/devtools/inspector';
