// In syntax that any Node reads, so that an old one gets this line and no stack trace.
var version = process.versions.node.split('.').map(Number);
if (version[0] < 20 || (version[0] === 20 && version[1] < 19)) {
  console.error('error: aerobatics-grader needs Node 20.19 or later, and this is ' + process.versions.node);
  process.exit(2);
}
