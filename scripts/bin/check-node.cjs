// This file uses only old syntax, so that an old Node prints the message below and not a stack trace.
var version = process.versions.node.split('.').map(Number);
if (version[0] < 20 || (version[0] === 20 && version[1] < 19)) {
  console.error('error: aerobatics-grader needs Node 20.19 or later, and this is ' + process.versions.node);
  process.exit(2);
}
