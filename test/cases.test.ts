import { describeCases } from "./support/cases/describe-cases";
import { isQuick } from "./support/cases/topics";

describeCases({ applies: (_, { name }) => isQuick(name) });
