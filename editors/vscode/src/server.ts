import { serve } from "../../../src/server/main.js";

serve();
