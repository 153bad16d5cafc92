#include "textflag.h"

// Go's assembler lacks these vector instructions. They take register numbers,
// the destination first, and work on four 32-bit lanes.
#define OP(code, d, n, m) WORD $(code | (m)<<16 | (n)<<5 | (d))
#define SDOT(d, n, m) OP(0x4E809400, d, n, m)
#define ADDF(d, n, m) OP(0x4E20D400, d, n, m)
#define MULF(d, n, m) OP(0x6E20DC00, d, n, m)
#define DIVF(d, n, m) OP(0x6E20FC00, d, n, m)
#define MINF(d, n, m) OP(0x4EA0F400, d, n, m)
#define MAXF(d, n, m) OP(0x4E20F400, d, n, m)
#define ADDPAIRS(d) OP(0x6E20D400, d, d, d)
#define TOFLOAT(d) OP(0x4E21D800, d, d, 0)
#define TOBYTES(d) OP(0x4E21A800, d, d, 0); OP(0x0E612800, d, d, 0); OP(0x0E212800, d, d, 0)

#define CLEAR(a, b, c, d) VMOVI $0, a.B16; VMOVI $0, b.B16; VMOVI $0, c.B16; VMOVI $0, d.B16

// The next two work on the four registers from V(first).
#define ACCUMULATE(first) \
	VLD1.P 64(R7), [V16.B16, V17.B16, V18.B16, V19.B16]; \
	SDOT(first, 16, 24); SDOT(first+1, 17, 24); SDOT(first+2, 18, 24); SDOT(first+3, 19, 24)

#define SCALE(r, scale, out) TOFLOAT(r); MULF(r, r, scale); ADDF(out, out, r)
#define ADDOUT(first) \
	VLD1.P 64(R7), [V16.S4, V17.S4, V18.S4, V19.S4]; \
	VLD1 (R8), [V20.S4, V21.S4, V22.S4, V23.S4]; \
	SCALE(first, 16, 20); SCALE(first+1, 17, 21); SCALE(first+2, 18, 22); SCALE(first+3, 19, 23); \
	VST1.P [V20.S4, V21.S4, V22.S4, V23.S4], 64(R8)

TEXT ·panelNEON(SB), NOSPLIT, $0-136
	MOVD out_base+0(FP), R0
	MOVD stride+24(FP), R1
	MOVD x_base+32(FP), R2
	MOVD x_len+40(FP), R3
	MOVD width+56(FP), R4
	MOVD weights_base+64(FP), R5
	MOVD scales_base+88(FP), R6

row:
	CLEAR(V0, V1, V2, V3)
	CLEAR(V4, V5, V6, V7)
	CLEAR(V8, V9, V10, V11)
	CLEAR(V12, V13, V14, V15)
	MOVD R5, R7
	MOVD R4, R8

columns:
	VLD1R.P 4(R2), [V24.S4]
	ACCUMULATE(0)
	ACCUMULATE(4)
	ACCUMULATE(8)
	ACCUMULATE(12)
	SUBS    $4, R8
	BNE     columns
	MOVD    R6, R7
	MOVD    R0, R8
	ADDOUT(0)
	ADDOUT(4)
	ADDOUT(8)
	ADDOUT(12)
	ADD     R1<<2, R0
	SUBS    R4, R3
	BNE     row
	RET

// V16 to V23 hold the constants; V5 to V7 are scratch.
#define TANH(r) \
	MINF(r, r, 16); MAXF(r, r, 17); MULF(5, r, r); \
	ADDF(6, 5, 18); MULF(6, 6, 5); ADDF(6, 6, 19); \
	MULF(7, 5, 20); ADDF(7, 7, 21); MULF(7, 7, 5); ADDF(7, 7, 19); \
	MULF(r, r, 6); DIVF(r, r, 7)

#define GATE(r) TANH(r); MULF(r, r, 22); ADDF(r, r, 22)

TEXT ·cellNEON(SB), NOSPLIT, $0-72
	MOVD    h_base+0(FP), R0
	MOVD    c_base+24(FP), R1
	MOVD    c_len+32(FP), R2
	MOVD    gates_base+48(FP), R3
	ADD     R2<<2, R3, R4
	ADD     R2<<2, R4, R5
	ADD     R2<<2, R5, R6
	MOVD    $·constants(SB), R7
	VLD4R.P 16(R7), [V16.S4, V17.S4, V18.S4, V19.S4]
	VLD4R   (R7), [V20.S4, V21.S4, V22.S4, V23.S4]

lanes:
	VLD1.P  16(R3), [V0.S4]
	VLD1.P  16(R4), [V1.S4]
	VLD1.P  16(R5), [V2.S4]
	VLD1.P  16(R6), [V3.S4]
	VLD1    (R1), [V4.S4]
	GATE(0)
	GATE(1)
	TANH(2)
	GATE(3)
	MULF(4, 4, 1)
	MULF(0, 0, 2)
	ADDF(4, 4, 0)
	VST1.P  [V4.S4], 16(R1)
	TANH(4)
	MULF(4, 4, 3)
	MULF(4, 4, 23)
	TOBYTES(4)
	FMOVS.P F4, 4(R0)
	SUBS    $4, R2
	BNE     lanes
	RET

// V0 and V1 are the eight lanes; the query is in V16 to V31.
#define DOT(first) \
	VLD1.P 64(R5), [V4.S4, V5.S4, V6.S4, V7.S4]; \
	MULF(4, 4, first); MULF(5, 5, first+1); MULF(6, 6, first+2); MULF(7, 7, first+3); \
	ADDF(0, 0, 4); ADDF(1, 1, 5); ADDF(0, 0, 6); ADDF(1, 1, 7)

TEXT ·dotsNEON(SB), NOSPLIT, $0-80
	MOVD   out_base+0(FP), R0
	MOVD   out_len+8(FP), R1
	MOVD   query_base+24(FP), R2
	MOVD   keys_base+48(FP), R3
	MOVD   stride+72(FP), R4
	VLD1.P 64(R2), [V16.S4, V17.S4, V18.S4, V19.S4]
	VLD1.P 64(R2), [V20.S4, V21.S4, V22.S4, V23.S4]
	VLD1.P 64(R2), [V24.S4, V25.S4, V26.S4, V27.S4]
	VLD1   (R2), [V28.S4, V29.S4, V30.S4, V31.S4]

key:
	VMOVI   $0, V0.B16
	VMOVI   $0, V1.B16
	MOVD    R3, R5
	DOT(16)
	DOT(20)
	DOT(24)
	DOT(28)
	ADDF(0, 0, 1)
	ADDPAIRS(0)
	ADDPAIRS(0)
	FMOVS.P F0, 4(R0)
	ADD     R4<<2, R3
	SUBS    $1, R1
	BNE     key
	RET
