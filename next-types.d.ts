// Lets `tsc` know Next's modules, such as style sheets, before Next has written its own next-env.d.ts.
/// <reference types="next" />
