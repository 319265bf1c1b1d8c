import { serve } from "./serve.mjs";

const { origin } = await serve("dist", process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${origin}/ (Ctrl-C stops it)`);
