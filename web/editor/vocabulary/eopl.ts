const common = `
  class name extends parent
  extends
  field name
  method name(parameter, ...) body
  new class(argument, ...)
  send object method(argument, ...)
  super method(argument, ...)
  if test then result else otherwise
  then
  else
  let name = value ... in body
  letrec name(parameter, ...) = result ... in body
  in
  proc(parameter, ...) body
  set name = value
  begin expression; ... end
  end
  list(item, ...)
  zero?(number)
  +(a, b)
  -(a, b)
`;

export const eopl = `${common}
  *(a, b)
  add1(number)
  sub1(number)
  cons(first, rest)
  car(pair)
  cdr(pair)
  nil()
  null?(value)
  reverse(list)
  instanceof(object, class)
`;

export const eopl3 = `${common}
  self
`;
