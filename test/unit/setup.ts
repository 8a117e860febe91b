import fc from 'fast-check';

// One fixed seed keeps every property test repeatable. Set TEST_SEED to try others.
// Shrinking a failure with thousands of lines would take minutes.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1), endOnFailure: true });
