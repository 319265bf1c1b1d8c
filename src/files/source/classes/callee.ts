import { Node } from "../syntax/node.js";

/** Gives a call of a method one child for its object and name together, where its grammar has them side by side. */
export function groupCallee(call: Node, type: string): void {
  const [object] = call.children;
  const [name, given] = [call.get("name"), call.get("arguments")];
  if (name === undefined || given === undefined || name === object) return;
  const callee = new Node(call.file, type, object.start, name.end);
  callee.adopt([object, name]);
  call.adopt([callee, given]);
}
