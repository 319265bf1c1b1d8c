/** The worked examples of the Solve view. */
export const EXAMPLES = {
  "A password policy": {
    script: `(declare-const password String)
(define-fun has ((part RegLan)) Bool
  (str.in_re password (re.++ re.all part re.all)))

; Is there a password that meets the policy?
(assert (has (re.range "0" "9")))
(assert (has (re.range "A" "Z")))
(assert (has (re.range "!" "/")))
(assert (<= 8 (str.len password) 12))
(check-sat)

; And one that an older system can store?
(assert (str.in_re password (re.* (re.range "0" "z"))))
(check-sat)`,
  },
  "A path check": {
    script: `(declare-const path String)

; The server's checks
(assert (str.prefixof "/public/" path))
(assert (str.suffixof ".txt" path))
(assert (not (str.prefixof "/public/.." path)))

; Can a path still climb out?
(assert (str.contains path "/../../"))
(check-sat)`,
  },
  "A sanitiser": {
    script: `(declare-const input String)
(declare-const before String)
(declare-const after String)

; The filter deletes every "../" in one pass.
(define-fun cleaned () String
  (str.replace_all input "../" ""))

; Can what is left still hold one?
(assert (= cleaned (str.++ before "../" after)))
(assert (<= (str.len input) 6))
(check-sat)`,
  },
};
