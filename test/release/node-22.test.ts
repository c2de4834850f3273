import { describeNodeVersion } from "./node-version";

describeNodeVersion(22);
