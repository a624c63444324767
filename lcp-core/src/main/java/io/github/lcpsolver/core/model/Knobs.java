package io.github.lcpsolver.core.model;

public final class Knobs {
 public static double hot,cold,rem,str,dch,dmax,tm,up,rel,low,rh,rc,fall,stock,dur,a,b,c,d,e,f,g,h,tabu,blink,many,enough,skip,anyday,budget,large,first;
 static { reset(); }
 public static void reset() { hot=2;cold=.2;rem=8;str=.4;dch=.5;dmax=1.4;tm=1.5;up=.7;rel=.1;low=.3;rh=1.002;rc=1.08;fall=.985;stock=.2;dur=300;a=.7;d=1;b=c=f=g=h=0;e=1;tabu=1;blink=1;many=200;enough=30;skip=.2;anyday=.2;budget=500;large=0;first=.04;}
}
