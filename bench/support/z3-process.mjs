// Usage: z3-process.mjs MAX_WORK, where 0 is no limit.
// Answers each script that its parent sends, and times that alone: loading Z3 and its first use are not counted.
import { init } from "z3-solver";

const { Z3 } = await init();
const ANSWERS = { 1: "sat", 0: "unknown", [-1]: "unsat" };
Z3.global_param_set("rlimit", process.argv[2]);

async function solve(script) {
  const config = Z3.mk_config();
  const context = Z3.mk_context_rc(config);
  const solver = Z3.mk_solver(context);
  Z3.solver_inc_ref(context, solver);
  const started = performance.now();
  Z3.solver_from_string(context, solver, script);
  const answer = Z3.get_error_code(context) === 0 ? ANSWERS[await Z3.solver_check(context, solver)] : "error";
  const ms = performance.now() - started;
  Z3.solver_dec_ref(context, solver);
  Z3.del_context(context);
  Z3.del_config(config);
  return { answer, ms };
}

await solve('(declare-const x String) (assert (str.contains (str.++ x x) "aba")) (assert (< (str.len x) 3))');
process.on("message", async (script) => process.send(await solve(script)));
process.on("disconnect", () => process.exit());
process.send("ready");
