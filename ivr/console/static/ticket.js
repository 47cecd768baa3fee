// The ticket, as the nurse sees and fills it.

export function drawTicket(call, act) {}
