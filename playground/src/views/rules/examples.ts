/** The worked examples of the Rules view. */
export const EXAMPLES = {
  "A router": {
    rules: String.raw`^/users/[^/]+$
^/users/me$
^/posts/[0-9]+$
^/posts/[a-z0-9-]+$
^/files/.*\.png$
^/files/.*\.jpe?g$
^/files/logo\.(png|jpg)$
^/admin$/settings`,
    overlaps: "1",
  },
  "A lexer": {
    rules: `if|else|while
[a-z_][a-z0-9_]*
return
[0-9]+
0x[0-9a-f]+
<
<=`,
    lexer: "first",
  },
  "User agents": {
    rules: String.raw`/Firefox\/\d+/
/Chrome\/\d+/
/Chrome\/\d+.* Edg\/\d+/
/Version\/\d+.* Safari\//
/bot|crawler/i
/Googlebot\/\d/`,
  },
};
