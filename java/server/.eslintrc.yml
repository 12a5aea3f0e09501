# For the page's scripts. Debian 12 has ESLint 6, which cannot parse ?. and ??.
root: true
extends: eslint:recommended
env:
  browser: true
  es6: true
parserOptions:
  ecmaVersion: 2019
  sourceType: module
rules:
  # Text must never become markup or code.
  no-eval: error
  no-implied-eval: error
  no-new-func: error
  no-script-url: error
  no-restricted-properties:
    - error
    - { property: innerHTML, message: Use setText. }
    - { property: outerHTML, message: Use setText. }
    - { property: insertAdjacentHTML, message: Use setText. }
    - { object: document, property: write, message: Use setText. }
  no-restricted-globals:
    - error
    - { name: localStorage, message: The token must not outlive the tab. }
    # A variable that was never declared would silently be one of these.
    - event
    - name
    - status

  consistent-return: error
  curly: error
  eqeqeq: error
  no-console: error
  no-shadow: error
  no-var: error
  prefer-const: error

  indent: [error, 2]
  max-len: [error, 110]
  no-trailing-spaces: error
  quotes: [error, double]
  semi: error
