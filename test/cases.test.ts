import { describeCases } from "./support/cases/describe-cases";

describeCases();
