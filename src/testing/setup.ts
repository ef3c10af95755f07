import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 2021) });

// The commands under test inherit this environment. Extra certificates would only slow each start of Node.
for (const name of ['FORCE_COLOR', 'NO_COLOR', 'COLUMNS', 'NODE_EXTRA_CA_CERTS']) delete process.env[name];
