#include "textflag.h"

// Both panel kernels multiply unsigned bytes by signed ones, so they flip the
// top bit of x, which adds 128, and start from sums, which takes it off again.
//
//	DI out    R8 its stride in bytes    SI x    R9 its end    R10 width
//	R11 weights    R12 scales    R13 sums    BX next weights    CX next column

#define START(a, b, c, d) \
	VMOVDQU32 (R13), a; VMOVDQU32 64(R13), b; VMOVDQU32 128(R13), c; VMOVDQU32 192(R13), d

#define WEIGHTS \
	VMOVDQU32 (BX), Z16; VMOVDQU32 64(BX), Z17; VMOVDQU32 128(BX), Z18; VMOVDQU32 192(BX), Z19; \
	ADDQ $256, BX

#define ACCUMULATE(x, a, b, c, d) \
	VPXORD.BCST x, Z31, Z20; \
	VPDPBUSD Z16, Z20, a; VPDPBUSD Z17, Z20, b; VPDPBUSD Z18, Z20, c; VPDPBUSD Z19, Z20, d

#define ADDOUT(at, r) \
	VCVTDQ2PS r, r; VMULPS at(R12), r, r; VADDPS at(DI), r, r; VMOVUPS r, at(DI)

#define FINISH(a, b, c, d) \
	ADDOUT(0, a); ADDOUT(64, b); ADDOUT(128, c); ADDOUT(192, d); \
	ADDQ R8, DI; ADDQ R10, SI

#define ARGUMENTS \
	MOVQ out_base+0(FP), DI; \
	MOVQ stride+24(FP), R8; \
	SHLQ $2, R8; \
	MOVQ x_base+32(FP), SI; \
	MOVQ x_len+40(FP), R9; \
	ADDQ SI, R9; \
	MOVQ width+56(FP), R10; \
	MOVQ weights_base+64(FP), R11; \
	MOVQ scales_base+88(FP), R12; \
	MOVQ sums_base+112(FP), R13; \
	MOVL $0x80808080, AX

TEXT ·panelVNNI(SB), NOSPLIT, $0-136
	ARGUMENTS
	VPBROADCASTD AX, Z31

three: // rows at once, which share the loads
	LEAQ (SI)(R10*2), DX
	CMPQ DX, R9
	JAE  one
	LEAQ (SI)(R10*1), AX
	START(Z0, Z1, Z2, Z3)
	START(Z4, Z5, Z6, Z7)
	START(Z8, Z9, Z10, Z11)
	MOVQ R11, BX
	XORQ CX, CX

threeColumns:
	WEIGHTS
	ACCUMULATE((SI)(CX*1), Z0, Z1, Z2, Z3)
	ACCUMULATE((AX)(CX*1), Z4, Z5, Z6, Z7)
	ACCUMULATE((DX)(CX*1), Z8, Z9, Z10, Z11)
	ADDQ $4, CX
	CMPQ CX, R10
	JB   threeColumns
	FINISH(Z0, Z1, Z2, Z3)
	FINISH(Z4, Z5, Z6, Z7)
	FINISH(Z8, Z9, Z10, Z11)
	JMP  three

one:
	CMPQ SI, R9
	JAE  done
	START(Z0, Z1, Z2, Z3)
	MOVQ R11, BX
	XORQ CX, CX

oneColumns:
	WEIGHTS
	ACCUMULATE((SI)(CX*1), Z0, Z1, Z2, Z3)
	ADDQ $4, CX
	CMPQ CX, R10
	JB   oneColumns
	FINISH(Z0, Z1, Z2, Z3)
	JMP  one

done:
	VZEROUPPER
	RET

#define EACH(step) \
	step(0, Y0); step(32, Y1); step(64, Y2); step(96, Y3); step(128, Y4); step(160, Y5); step(192, Y6); step(224, Y7)

#define LOADSUM(at, r) VMOVDQU at(R13), r
#define MULTIPLY(at, r) VPMADDUBSW at(BX), Y8, Y9; VPMADDWD Y13, Y9, Y9; VPADDD Y9, r, r

TEXT ·panelAVX2(SB), NOSPLIT, $0-136
	ARGUMENTS
	VMOVD        AX, X12
	VPBROADCASTD X12, Y12
	VPCMPEQW     Y13, Y13, Y13
	VPSRLW       $15, Y13, Y13 // ones

row:
	EACH(LOADSUM)
	MOVQ R11, BX
	XORQ CX, CX

columns:
	VPBROADCASTD (SI)(CX*1), Y8
	VPXOR        Y12, Y8, Y8
	EACH(MULTIPLY)
	ADDQ         $256, BX
	ADDQ         $4, CX
	CMPQ         CX, R10
	JB           columns
	EACH(ADDOUT)
	ADDQ         R8, DI
	ADDQ         R10, SI
	CMPQ         SI, R9
	JB           row
	VZEROUPPER
	RET

// Y7 to Y14 hold the constants; Y4 to Y6 are scratch.
#define TANH(r) \
	VMINPS Y7, r, r; VMAXPS Y8, r, r; VMULPS r, r, Y4; \
	VADDPS Y9, Y4, Y5; VMULPS Y4, Y5, Y5; VADDPS Y10, Y5, Y5; \
	VMULPS Y11, Y4, Y6; VADDPS Y12, Y6, Y6; VMULPS Y4, Y6, Y6; VADDPS Y10, Y6, Y6; \
	VMULPS Y5, r, r; VDIVPS Y6, r, r

#define GATE(from, r) VMOVUPS from, r; TANH(r); VMULPS Y13, r, r; VADDPS Y13, r, r

TEXT ·cellAVX2(SB), NOSPLIT, $0-72
	MOVQ         h_base+0(FP), DI
	MOVQ         c_base+24(FP), BX
	MOVQ         c_len+32(FP), CX
	MOVQ         gates_base+48(FP), SI
	VBROADCASTSS ·constants+0(SB), Y7
	VBROADCASTSS ·constants+4(SB), Y8
	VBROADCASTSS ·constants+8(SB), Y9
	VBROADCASTSS ·constants+12(SB), Y10
	VBROADCASTSS ·constants+16(SB), Y11
	VBROADCASTSS ·constants+20(SB), Y12
	VBROADCASTSS ·constants+24(SB), Y13
	VBROADCASTSS ·constants+28(SB), Y14
	XORQ         AX, AX

memory:
	GATE((SI), Y0)
	GATE((SI)(CX*4), Y1)
	VMOVUPS (SI)(CX*8), Y2
	TANH(Y2)
	VMULPS  (BX)(AX*4), Y1, Y1
	VMULPS  Y2, Y0, Y0
	VADDPS  Y0, Y1, Y1
	VMOVUPS Y1, (BX)(AX*4)
	ADDQ    $32, SI
	ADDQ    $8, AX
	CMPQ    AX, CX
	JB      memory
	XORQ    AX, AX

output: // a loop of its own, so that its divisions need not wait for those above
	GATE((SI)(CX*8), Y0)
	VMOVUPS      (BX)(AX*4), Y1
	TANH(Y1)
	VMULPS       Y1, Y0, Y0
	VMULPS       Y14, Y0, Y0
	VCVTPS2DQ    Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPACKSSDW    X1, X0, X0
	VPACKSSWB    X0, X0, X0
	VMOVQ        X0, (DI)(AX*1)
	ADDQ         $32, SI
	ADDQ         $8, AX
	CMPQ         AX, CX
	JB           output
	VZEROUPPER
	RET

#define LOADQUERY(at, r) VMOVUPS at(BX), r
#define DOT(at, r) VMULPS at(SI), r, Y9; VADDPS Y9, Y8, Y8

TEXT ·dotsAVX2(SB), NOSPLIT, $0-80
	MOVQ out_base+0(FP), DI
	MOVQ out_len+8(FP), CX
	MOVQ query_base+24(FP), BX
	MOVQ keys_base+48(FP), SI
	MOVQ stride+72(FP), DX
	EACH(LOADQUERY)

key:
	VXORPS       Y8, Y8, Y8
	EACH(DOT)
	VEXTRACTF128 $1, Y8, X9
	VADDPS       X9, X8, X8
	VHADDPS      X8, X8, X8
	VHADDPS      X8, X8, X8
	VMOVSS       X8, (DI)
	ADDQ         $4, DI
	LEAQ         (SI)(DX*4), SI
	DECQ         CX
	JNZ          key
	VZEROUPPER
	RET
